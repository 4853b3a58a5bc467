packages: ["packages/*"]
ignoredBuiltDependencies: [esbuild, onnxruntime-node, protobufjs]
