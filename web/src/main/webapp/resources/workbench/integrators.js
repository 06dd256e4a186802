"use strict";

document.addEventListener("DOMContentLoaded", () => {
  // Swagger UI draws a <main> of its own, and a page may have only one such landmark.
  const root = document.getElementById("openapi");
  new MutationObserver(() => root.querySelector("main")?.setAttribute("role", "group")).observe(root, { childList: true, subtree: true });

  SwaggerUIBundle({
    url: "/api/v1/openapi.json",
    dom_id: "#openapi",
    validatorUrl: null, // its default is a service on the internet
    defaultModelsExpandDepth: 0,
  });
});
