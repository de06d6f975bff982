import "@/api/configure-zod.ts";
import "@/styles.css";
import { createRoot } from "react-dom/client";
import { ScannerApp } from "./scanner-app.tsx";

// There is none on plain HTTP. The scanner then works until it is reloaded without signal.
navigator.serviceWorker?.register("/scanner-worker.js", { scope: "/scanner" }).catch(() => {});

const root = document.getElementById("root");
if (root) createRoot(root).render(<ScannerApp />);
