name: dev
variables: [{name: token, value: dev-token}]
