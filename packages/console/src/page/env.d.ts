/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

declare module "*.css";

declare module "*.svg" {
  const url: string;
  export default url;
}
