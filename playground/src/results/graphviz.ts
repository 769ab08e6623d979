// The worker that lays out one graph. It takes DOT, and answers with a Drawing.
import { instance } from "@viz-js/viz";

export type Drawing = { svg: string } | { error: string };

onmessage = async ({ data }: MessageEvent<string>) => {
  let drawing: Drawing;
  try {
    drawing = { svg: (await instance()).renderString(data, { format: "svg" }) };
  } catch (error) {
    drawing = { error: String(error) };
  }
  postMessage(drawing);
};
