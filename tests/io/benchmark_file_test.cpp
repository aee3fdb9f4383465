#include "io/lists.hpp"
#include "support/files.hpp"

namespace stowage::testing {

TEST_CASE("each benchmark layout gives the same problem") {
  for (const std::string text :
       {"2 10\n5 3\n7 4.5\n", "2 10\r\n5 3\r\n7 4.5\r\n0 1\r\n", "2\t10\n5\t3\n7\t4.5",
        "2\n10\n\n5 3\n7 4.5\n", "2\n0 5 3\n1 7 4.5\n10\n", "1\n2 1 0\n5 7\n3 4.5\n10\n",
        "1 2 1 0 5 7 3 4.5 10", "1\n2\n1\n0\n5\n7\n3\n4.5\n10",
        "\xEF\xBB\xBF\n 2 10\n5 3\n7 4.5"}) {
    CAPTURE(text);
    const io::Reading reading = io::read(text);
    CHECK(cargo_of(reading) == "Unit 1 3 5; Unit 2 4.5 7");
    CHECK(reading.problem.warehouses[0].capacity[0] == Decimal(10));
  }
}

TEST_CASE("a course's layout is taken only if it accounts for the whole file, and is named") {
  for (const std::string text :
       {"3 20\n5 7 9\n3 4 6", "3\n20\n5 7 9\n3 4 6", "20 3\n5 3\n7 4\n9 6", "20\n3\n5 3\n7 4\n9 6",
        "3\n5 3\n7 4\n9 6\n20", "3\n5 7 9\n3 4 6\n20", "20\n5 7 9\n3 4 6", "5 7 9\n3 4 6\n20",
        "20\n5 3\n7 4\n9 6", "3 20\n1 5 3\n2 7 4\n3 9 6", "20\t3\n5\t3\n7\t4\n9\t6"}) {
    CAPTURE(text);
    const io::Reading reading = io::read(text);
    CHECK(cargo_of(reading) == "Unit 1 3 5; Unit 2 4 7; Unit 3 6 9");
    CHECK(reading.summary == Mentions{"weight 13, worth 21, capacity 20; read as "});
  }
  CHECK(cargo_of(io::read("2 20\n5 3\n7 4", {.weights_first = true})) == "Unit 1 5 3; Unit 2 7 4");
  CHECK(file_refusal("3\n5 7 9\n3 4 6\n20\n100\n0.8") == Mentions{"line 5: the file goes on"});
  CHECK(file_refusal("2\n1 1 0\n5\n3\n10\n2 2 0\n6 7") == Mentions{"problem 2 is not whole"});
  CHECK_FALSE(file_refusal("3\n5 3\n7 4\n9 6").empty());
}

TEST_CASE("an OR-Library file gives the instance that is asked for") {
  const std::string text = "2\n1 1 0\n5\n3\n10\n2 2 0\n6 7\n1 2\n3 4\n8 9\n";
  CHECK(io::count_instances(text) == 2);
  CHECK(cargo_of(io::read(text, {.instance = 2})) == "Unit 1 1 3 6; Unit 2 2 4 7");
  CHECK(notices_of(io::read(text)) == Mentions{"first of 2 problems"});
  CHECK(refusal_of([&] { io::read(text, {.instance = 3}); }) == Mentions{"holds 2 problems"});
}

TEST_CASE("a bad benchmark file is refused with the line and the cause") {
  CHECK(file_refusal("3 10\n5 3\n7 4\n") == "line 3: the file ends before the value of unit 3");
  CHECK(file_refusal("2 10\n5 3\nx 4\n") == "line 3: the value of unit 2, \"x\", is not a number");
  CHECK(file_refusal("2 10\n5\n7 4\n") == "line 2: the weight of unit 1 is missing");
  CHECK(file_refusal("2 10\n5 -3\n7 4\n") == "line 2: the weight of unit 1 must not be negative");
  CHECK(file_refusal("1 10\n5 3\n7 4\n") == Mentions{"line 3: the file goes on"});
  CHECK(file_refusal("1 0\n5 3\n") == "line 1: the capacity must be more than zero");
  CHECK(file_refusal("2000000000 10\n5 3\n") == Mentions{"the limit is 100,000"});
}

TEST_CASE("the public instances are read whole") {
  struct Expected {
    const char* path;
    int instances;
    std::size_t units, dimensions;
    const char* last_capacity;
  };
  for (const Expected& expected :
       {Expected{"pisinger/knapPI_1_100_1000_1", 1, 100, 1, "995"},
        {"pisinger/f5_l-d_kp_15_375", 1, 15, 1, "375"},
        {"jooken/n_400_c_1000000_g_10_f_0.1_eps_0.0001_s_100.in", 1, 400, 1, "1000000"},
        {"orlib/mknap1.txt", 7, 50, 5, "650"}}) {
    const auto bytes = shared_file(std::string("instances/") + expected.path);
    if (!bytes) return;
    CHECK(io::count_instances(*bytes) == expected.instances);
    const Problem problem = io::read(*bytes, {.instance = expected.instances}).problem;
    CHECK(problem.units.size() == expected.units);
    CHECK(problem.dimensions.size() == expected.dimensions);
    CHECK(problem.warehouses[0].capacity.back() == decimal(expected.last_capacity));
  }
}

TEST_CASE("files of other kinds are named as such") {
  CHECK(file_refusal("") == Mentions{"empty"});
  CHECK(file_refusal("\xD0\xCF\x11\xE0\xA1\xB1") == Mentions{"old or password-protected Excel"});
  CHECK(file_refusal(std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16)) == Mentions{"binary"});
  CHECK(file_refusal("Dear all\nplease see below") ==
        Mentions{"no problem file, benchmark file or table"});
  CHECK(file_refusal(std::string((std::size_t{64} << 20U) + 1, '1')) == Mentions{"limit of 64 MB"});
}

}  // namespace stowage::testing
