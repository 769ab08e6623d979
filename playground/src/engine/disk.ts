// A file system in memory, behind the part of Node's fs that Go's port to JavaScript calls.

const constants = { O_WRONLY: 1, O_RDWR: 2, O_CREAT: 64, O_EXCL: 128, O_TRUNC: 512, O_APPEND: 1024, O_DIRECTORY: 65536 };

const mostFileBytes = 256 << 20;

/** bva writes a file under such a name, and then renames it. */
const draft = /(^|\/)\.bva-[^/]*$/;

function fail(code: string): never {
  throw Object.assign(new Error(code), { code });
}

/** Returns a path from the root, which is also the working folder and is called "". */
function resolve(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

const parent = (path: string) => resolve(`${path}/..`);

/** A file or a folder. */
class Entry {
  private static count = 0;
  private readonly id = ++Entry.count;

  constructor(
    readonly isFolder: boolean,
    private room: Uint8Array = new Uint8Array(),
    public size = room.length,
  ) {}

  get bytes(): Uint8Array {
    return this.room.subarray(0, this.size);
  }

  resize(size: number): void {
    if (size > mostFileBytes) fail("EFBIG");
    if (size > this.room.length) {
      const room = new Uint8Array(Math.max(size, 2 * this.size));
      room.set(this.bytes);
      this.room = room;
    }
    this.room.fill(0, size, this.size);
    this.size = size;
  }

  stat(): object {
    const unused = { dev: 0, nlink: 1, uid: 0, gid: 0, rdev: 0, blksize: 4096, blocks: 0, atimeMs: 0, mtimeMs: 0, ctimeMs: 0 };
    const mode = this.isFolder ? 0o40755 : 0o100644;
    return { ...unused, ino: this.id, mode, size: this.size, isDirectory: () => this.isFolder };
  }
}

interface Handle {
  path: string;
  entry: Entry;
  position: number;
  changed: boolean;
}

export class Disk {
  private readonly entries = new Map([["", new Entry(true)]]);
  private readonly handles = new Map<number, Handle>();
  private lastHandle = 2;

  /** `saved` gets a copy of each file that Go has finished, and `logged` what it writes to the standard streams. */
  constructor(
    private readonly saved: (name: string, bytes: Uint8Array) => void,
    private readonly logged: (bytes: Uint8Array) => void,
  ) {}

  put(name: string, bytes: Uint8Array): void {
    const path = resolve(name);
    for (let folder = parent(path); !this.entries.has(folder); folder = parent(folder)) {
      this.entries.set(folder, new Entry(true));
    }
    if (path) this.entries.set(path, new Entry(false, bytes));
  }

  /** Returns the globals that Go expects. Each callback is called at once, so Go never waits for the event loop. */
  globals(): object {
    const fs: Record<string, unknown> = {
      constants,
      writeSync: (_: number, bytes: Uint8Array) => {
        this.logged(bytes);
      },
    };
    for (const [name, call] of Object.entries(this.calls)) {
      fs[name] = (...args: unknown[]) => {
        const callback = args.pop() as (error: unknown, result?: unknown) => void;
        let result: unknown;
        try {
          result = (call as (...args: unknown[]) => unknown)(...args);
        } catch (error) {
          callback(error instanceof RangeError ? { code: "ENOSPC" } : error);
          return;
        }
        callback(null, result);
      };
    }
    return { fs, process: { pid: 1, cwd: () => "/" } };
  }

  private readonly calls = {
    open: (name: string, flags: number) => {
      const path = resolve(name);
      if (flags & constants.O_CREAT && (flags & constants.O_EXCL || !this.entries.has(path))) this.create(path, false);
      const entry = this.find(path);
      if (entry.isFolder && flags & (constants.O_WRONLY | constants.O_RDWR)) fail("EISDIR");
      if (!entry.isFolder && flags & constants.O_DIRECTORY) fail("ENOTDIR");
      if (flags & constants.O_TRUNC) entry.resize(0);
      const position = flags & constants.O_APPEND ? entry.size : 0;
      this.handles.set(++this.lastHandle, { path, entry, position, changed: (flags & constants.O_TRUNC) !== 0 });
      return this.lastHandle;
    },
    close: (fd: number) => {
      const { path, changed } = this.handle(fd);
      this.handles.delete(fd);
      if (changed) this.announce(path);
    },
    read: (fd: number, into: Uint8Array, offset: number, length: number, at: number | null) => {
      const handle = this.handle(fd);
      if (handle.entry.isFolder) fail("EISDIR");
      const start = at ?? handle.position;
      const bytes = handle.entry.bytes.subarray(start, start + length);
      into.set(bytes, offset);
      if (at === null) handle.position += bytes.length;
      return bytes.length;
    },
    write: (fd: number, from: Uint8Array, offset: number, length: number, at: number | null) => {
      const bytes = from.subarray(offset, offset + length);
      if (fd <= 2) {
        this.logged(bytes);
        return length;
      }
      const handle = this.handle(fd);
      const start = at ?? handle.position;
      handle.entry.resize(Math.max(handle.entry.size, start + length));
      handle.entry.bytes.set(bytes, start);
      handle.changed = true;
      if (at === null) handle.position += length;
      return length;
    },
    ftruncate: (fd: number, size: number) => {
      this.handle(fd).entry.resize(size);
      this.handle(fd).changed = true;
    },
    rename: (from: string, to: string) => {
      const entry = this.find(from);
      if (entry.isFolder) fail("ENOSYS");
      this.entries.delete(resolve(from));
      this.entries.set(resolve(to), entry);
      this.announce(resolve(to));
    },
    unlink: (name: string) => (this.find(name).isFolder ? fail("EISDIR") : this.entries.delete(resolve(name))),
    rmdir: (name: string) => (this.list(name).length > 0 ? fail("ENOTEMPTY") : this.entries.delete(resolve(name))),
    mkdir: (name: string) => {
      this.create(resolve(name), true);
    },
    readdir: (name: string) => this.list(name),
    stat: (name: string) => this.find(name).stat(),
    lstat: (name: string) => this.find(name).stat(),
    fstat: (fd: number) => this.handle(fd).entry.stat(),
    chmod: () => undefined,
  };

  private find(name: string): Entry {
    return this.entries.get(resolve(name)) ?? fail("ENOENT");
  }

  private handle(fd: number): Handle {
    return this.handles.get(fd) ?? fail("EBADF");
  }

  private create(path: string, isFolder: boolean): void {
    if (this.entries.has(path)) fail("EEXIST");
    if (!this.find(parent(path)).isFolder) fail("ENOTDIR");
    this.entries.set(path, new Entry(isFolder));
  }

  private list(name: string): string[] {
    if (!this.find(name).isFolder) fail("ENOTDIR");
    const inside = [...this.entries.keys()].filter((path) => path !== "" && parent(path) === resolve(name));
    return inside.map((path) => path.slice(path.lastIndexOf("/") + 1));
  }

  private announce(path: string): void {
    const entry = this.entries.get(path);
    if (entry && !draft.test(path)) this.saved(path, entry.bytes.slice());
  }
}
