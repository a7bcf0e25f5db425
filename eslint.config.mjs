// Lints the workbench's scripts. `npm install` fetches what package.json names, and `npm run lint` runs this.

import js from "@eslint/js";
import globals from "globals";

export default [
  {
    files: ["templates/workbench/*.js"],
    languageOptions: { ecmaVersion: 2023, sourceType: "module", globals: globals.browser },
    rules: { ...js.configs.recommended.rules, eqeqeq: ["error", "smart"], "prefer-const": "error" },
  },
];
