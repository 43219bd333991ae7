info: {name: Form, type: http, seq: 1}
http:
  method: PUT
  url: "{{host}}/form/{{made}}"
  body:
    type: form-urlencoded
    data: [{name: a, value: 1&2}, {name: b, value: "2", disabled: true}]
  auth: {type: basic, username: u, password: p}
