// A static host on this machine: the page under a sub-path, and a course page that frames it.
import fs from "node:fs";
import http from "node:http";
import { pageFile } from "./browsers.mjs";

const COURSE = `<!doctype html><title>Course</title><link rel="icon" href="data:,">
<h1>Week 3: genetic algorithms</h1>
<iframe src="stowage/" title="Stowage" width="1200" height="620" style="margin-left: 40px"></iframe>
<p style="height: 2000px">Homework</p>`;

/** Starts the server, which does not keep the process alive. */
export async function serveSite() {
  const pages = {
    "/teaching/stowage/": fs.readFileSync(pageFile),
    "/teaching/course.html": COURSE,
  };
  const server = http.createServer((request, response) => {
    const page = pages[request.url];
    response.writeHead(page ? 200 : 404, { "content-type": "text/html", connection: "close" });
    response.end(page);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve).unref());
  const base = `http://127.0.0.1:${server.address().port}/teaching`;
  return { subPath: `${base}/stowage/`, course: `${base}/course.html` };
}
