import { useEffect, useState } from "react";

type Pinyin = (text: string) => string[];

let loaded: Pinyin | undefined;

/** A reading for each code point, once the dictionary has loaded. Until then, or if it fails to, there is none. */
export function usePinyin(): Pinyin | undefined {
  const [read, setRead] = useState(() => loaded);
  useEffect(() => {
    import("./readings.js").then(
      ({ readings }) => {
        loaded = readings;
        setRead(() => readings);
      },
      () => undefined,
    );
  }, []);
  return read;
}
