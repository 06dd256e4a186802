# For the routes that name no security of their own: they take an account, and need none unless the operator says so.
security: [{}, {basic: []}, {bearer: []}]
