import "@/api/configure-zod.ts";
import "@/styles.css";
import { createRoot } from "react-dom/client";
import { ScannerApp } from "./scanner-app.tsx";

// Plain HTTP has no service workers. The scanner still works, but cannot be reloaded offline.
navigator.serviceWorker?.register("/scanner-worker.js", { scope: "/scanner" }).catch(() => {});

const root = document.getElementById("root");
if (root) createRoot(root).render(<ScannerApp />);
