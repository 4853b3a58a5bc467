# PostgreSQL, NATS and Redis are your own: the Secret `earthcloud` says where. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - kubernetes/hosts.yaml
  - kubernetes/workers.yaml
configMapGenerator:
  - name: earthcloud
    files: [earthcloud.config.ts]
images:
  - name: earthcloud
    newName: registry.example/earthcloud
    newTag: 0.1.0
