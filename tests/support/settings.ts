/** Nothing listens there, so a test that forgets its stand-in cannot reach the real service. */
const NOWHERE = "127.0.0.1:9";

/** What every process under test starts with. */
export const TEST_SETTINGS = {
  PORT: "0",
  HOST: "127.0.0.1",
  LOG_LEVEL: process.env.LOG_LEVEL ?? "error",
  WHATSAPP_WS_URL: `ws://${NOWHERE}`,
  WHATSAPP_CLOUD_URL: `http://${NOWHERE}`,
  MYFATOORAH_URL: `http://${NOWHERE}`,
};
