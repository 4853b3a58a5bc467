packages: ["packages/*", "examples"]
ignoredBuiltDependencies: [esbuild, onnxruntime-node, protobufjs]
