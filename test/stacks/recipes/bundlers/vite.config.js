import logseam from "@logseam/unplugin/vite";

export default {
  build: { ssr: "server.js", outDir: "dist/vite" },
  ssr: { noExternal: true },
  plugins: [logseam()],
};
