"use strict";

document.addEventListener("DOMContentLoaded", () => {
  SwaggerUIBundle({
    url: "/api/v1/openapi.json",
    dom_id: "#openapi",
    validatorUrl: null, // its default is a service on the internet
    defaultModelsExpandDepth: 0,
  });
});
