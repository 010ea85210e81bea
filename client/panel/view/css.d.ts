// esbuild gathers the imported styles into dist/panel.css.
declare module "*.css";
