// Serves the page on the port in PORT, or on 8000.
import { serve } from "./serve";

const { url } = await serve(Number(process.env.PORT ?? 8000), "/");
console.log(`The playground is at ${url}`);
