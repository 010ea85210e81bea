import type { Order } from "../runner/main";

export const order: Order = JSON.parse(process.env.SPARKSIZE_TEST_ORDER ?? "");
