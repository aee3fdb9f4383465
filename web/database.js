// IndexedDB, for the texts that localStorage has no room for.

const TABLE = "texts";
/** Some browsers never answer a request to open a database. */
const PATIENCE_MS = 10_000;

/**
 * @typedef {object} Row
 * @property {string} key
 * @property {string} text
 * @property {string | null} replaces What localStorage held under this key at the time.
 */

export class Database {
  #connection;

  /** @param {IDBDatabase} connection */
  constructor(connection) {
    this.#connection = connection;
    connection.onversionchange = () => connection.close();
  }

  /** @returns {Promise<Database>} */
  static open() {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open("stowage", 1);
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE, { keyPath: "key" });
      request.onsuccess = () => resolve(new Database(request.result));
      request.onerror = () => reject(request.error);
      setTimeout(reject, PATIENCE_MS);
    });
  }

  /** @param {string} [key] Without it, all rows. @returns {Promise<Row[]>} */
  read(key) {
    return this.#transact("readonly", (table) => table.getAll(key));
  }

  /** @param {Row} row */
  write(row) {
    return this.#transact("readwrite", (table) => table.put(row));
  }

  /** @param {string} key */
  remove(key) {
    return this.#transact("readwrite", (table) => table.delete(key));
  }

  /**
   * @template T @param {IDBTransactionMode} mode
   * @param {(table: IDBObjectStore) => IDBRequest<T>} ask @returns {Promise<T>}
   */
  #transact(mode, ask) {
    return new Promise((resolve, reject) => {
      const transaction = this.#connection.transaction(TABLE, mode);
      const request = ask(transaction.objectStore(TABLE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      // Without this, the commit would wait for a page that may be closing.
      transaction.commit();
    });
  }
}
