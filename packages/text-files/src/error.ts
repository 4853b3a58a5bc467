/** A file that cannot be read. The message names the file and the cause, and is meant for its owner. */
export class FileError extends Error {
  override readonly name = "FileError";
  readonly code = "invalid_request";
}
