import typescript from "typescript-eslint";

export default [
  { ignores: ["playground"] },
  ...typescript.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  { files: ["**/*.mjs"], ...typescript.configs.disableTypeChecked },
];
