apiVersion: apps/v1
kind: Deployment
metadata:
  name: earthcloud-host
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: host }
  template:
    metadata:
      labels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: host }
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
        - name: host
          image: earthcloud
          args: [serve, --host, 0.0.0.0, --config, /etc/earthcloud/earthcloud.config.ts]
          env:
            - { name: EARTHCLOUD_PORT, value: "8080" }
            - { name: EARTHCLOUD_RATE_LIMIT_RPM, value: "600" }
            - name: EARTHCLOUD_DATABASE_URL
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_DATABASE_URL } }
            - name: EARTHCLOUD_SIGNING_KEY
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_SIGNING_KEY } }
            - name: EARTHCLOUD_API_KEYS
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_API_KEYS } }
            - name: EARTHCLOUD_REDIS_URL
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_REDIS_URL } }
            - name: EARTHCLOUD_NATS_URL
              valueFrom: { secretKeyRef: { name: earthcloud, key: EARTHCLOUD_NATS_URL } }
          ports:
            - { name: http, containerPort: 8080 }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Time for the Service to stop sending requests here, before the drain refuses them.
            preStop:
              exec: { command: [sleep, "5"] }
          resources:
            requests: { cpu: 500m, memory: 256Mi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: config, mountPath: /etc/earthcloud, readOnly: true }
---
apiVersion: v1
kind: Service
metadata:
  name: earthcloud
spec:
  selector: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: host }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: earthcloud-host
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: earthcloud, app.kubernetes.io/component: host }
