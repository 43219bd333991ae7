info: {name: Create, type: http, seq: 1}
http:
  method: POST
  url: "{{host}}/users/:id?a=1"
  params:
    - {name: a, value: "1", type: query}
    - {name: id, value: "7", type: path}
  body:
    type: json
    data: |-
      {
        "n": "{{who}}"
      }
  auth: inherit
runtime:
  variables: [{name: who, value: Ada}]
  scripts: [{type: before-request, code: console.log(1)}]
  assertions: [{expression: res.status, operator: eq, value: "200"}]
  actions:
    - type: set-variable
      phase: after-response
      selector: {expression: res.body.id, method: jsonq}
      variable: {name: made, scope: runtime}
