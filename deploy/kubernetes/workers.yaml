# A worker has no port to probe. It gets calls only once its models are loaded, and hosts pass over one that is stuck.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: earthcloud-parse
spec:
  replicas: 2
  # Time to load the models, before a rollout stops the next old worker.
  minReadySeconds: 20
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: parse }
  template:
    metadata:
      labels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: parse }
    spec:
      # Above the 30 s that a drain may take.
      terminationGracePeriodSeconds: 45
      # The Service would otherwise set EARTHCLOUD_PORT to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      volumes:
        - name: config
          configMap: { name: earthcloud }
      containers:
        - name: parse
          image: earthcloud
          args: [agent, parse, --nats, --config, /etc/earthcloud/earthcloud.config.ts]
          env:
            - name: EARTHCLOUD_NATS_URL
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_NATS_URL } }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /etc/earthcloud, readOnly: true }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: earthcloud-realize
spec:
  replicas: 2
  # Time to load the models, before a rollout stops the next old worker.
  minReadySeconds: 20
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: realize }
  template:
    metadata:
      labels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: realize }
    spec:
      # Above the 30 s that a drain may take.
      terminationGracePeriodSeconds: 45
      # The Service would otherwise set EARTHCLOUD_PORT to a URL.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      volumes:
        - name: config
          configMap: { name: earthcloud }
      containers:
        - name: realize
          image: earthcloud
          args: [agent, realize, --nats, --config, /etc/earthcloud/earthcloud.config.ts]
          env:
            - name: EARTHCLOUD_NATS_URL
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_NATS_URL } }
          resources:
            requests: { cpu: 500m, memory: 512Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /etc/earthcloud, readOnly: true }
