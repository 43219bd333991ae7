openapi: 3.1.0
servers: [{url: "https://{region}.example.test", variables: {region: {default: eu}}}]
security: [{bearer: []}]
paths:
  /pets/{petId}:
    parameters: [{$ref: "#/components/parameters/Id"}]
    put:
      operationId: updatePet
      parameters:
        - {name: mode, in: query, required: true, schema: {enum: [fast, slow]}}
        - {name: page, in: query, schema: {type: integer}}
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Pet"}}}}
components:
  securitySchemes: {bearer: {type: http, scheme: bearer}}
  parameters: {Id: {name: petId, in: path, example: 7}}
  schemas:
    Pet:
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, example: Rex}
        friends: {type: array, items: {$ref: "#/components/schemas/Pet"}}
        toy: {$ref: "other.yaml#/Thing"}
