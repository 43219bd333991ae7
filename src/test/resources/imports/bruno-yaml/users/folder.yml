info: {name: users, type: folder}
request:
  headers: [{name: X-All, value: folder}]
  auth: inherit
