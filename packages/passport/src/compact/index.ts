export { Attached } from "./attached.ts";
export { ByteReader, ByteWriter, unzigzag, zigzag } from "./bytes.ts";
