// Medplum's in-memory FHIR server over HTTP on loopback. Prints its port, and ends with its input.
// Storage, search, conditional create and validation are Medplum's. `DELETE /` empties it.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import * as core from "@medplum/core";
import { readJson } from "@medplum/definitions";
import { FhirRouter, MemoryRepository, makeSimpleRequest } from "@medplum/fhir-router";

core.indexStructureDefinitionBundle(readJson("fhir/r4/profiles-types.json"));
core.indexStructureDefinitionBundle(readJson("fhir/r4/profiles-resources.json"));
core.indexSearchParameterBundle(readJson("fhir/r4/search-parameters.json"));

const router = new FhirRouter();
const repository = new MemoryRepository();

async function answer(request) {
  if (request.method === "DELETE" && request.url === "/") {
    repository.clear();
    return [core.allOk];
  }
  const body = JSON.parse((await text(request)) || "null");
  if (body) core.validateResource(body);
  const call = makeSimpleRequest(request.method, request.url.slice(1), body);
  return router.handleRequest({ ...call, headers: request.headers }, repository);
}

const server = createServer(async (request, response) => {
  const [outcome, resource] = await answer(request).catch((error) => [
    core.normalizeOperationOutcome(error),
  ]);
  response.writeHead(core.getStatus(outcome), { "Content-Type": "application/fhir+json" });
  response.end(JSON.stringify(resource ?? outcome));
});
server.listen(0, "127.0.0.1", () => console.log(server.address().port));
process.stdin.on("end", () => process.exit()).resume();
