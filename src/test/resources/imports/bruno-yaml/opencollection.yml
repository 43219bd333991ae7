opencollection: 1.0.0
info: {name: Sample}
request:
  headers: [{name: X-All, value: root}]
  auth: {type: bearer, token: "{{token}}"}
