# Its secrets come from deploy/.env: see docs/deployment.md.
name: earthcloud

x-earthcloud: &earthcloud
  image: earthcloud
  pull_policy: never
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 45s
  volumes: ["./earthcloud.config.ts:/etc/earthcloud/earthcloud.config.ts:ro"]

x-nats-url: &nats-url "nats://${NATS_TOKEN:?}@nats:4222"

x-worker: &worker
  <<: *earthcloud
  deploy: { replicas: 2 }
  environment:
    EARTHCLOUD_NATS_URL: *nats-url
  depends_on:
    nats: { condition: service_healthy }

x-host: &host
  <<: *earthcloud
  command: [serve, --host, 0.0.0.0, --config, /etc/earthcloud/earthcloud.config.ts]
  environment:
    EARTHCLOUD_PORT: "8080"
    EARTHCLOUD_DATABASE_URL: "postgres://earthcloud:${POSTGRES_PASSWORD:?}@postgres:5432/earthcloud"
    EARTHCLOUD_SIGNING_KEY: "${EARTHCLOUD_SIGNING_KEY:?}"
    EARTHCLOUD_API_KEYS: "${EARTHCLOUD_API_KEYS:?}"
    EARTHCLOUD_REDIS_URL: "redis://:${REDIS_PASSWORD:?}@redis:6379"
    EARTHCLOUD_RATE_LIMIT_RPM: "${EARTHCLOUD_RATE_LIMIT_RPM:-600}"
    EARTHCLOUD_NATS_URL: *nats-url
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/health/ready').then((r) => process.exit(r.ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 60s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }
    parse: { condition: service_started }
    realize: { condition: service_started }

services:
  host-a:
    <<: *host
    ports: ["127.0.0.1:8080:8080"]

  host-b:
    <<: *host
    ports: ["127.0.0.1:8081:8080"]

  parse:
    <<: *worker
    command: [agent, parse, --nats, --config, /etc/earthcloud/earthcloud.config.ts]

  realize:
    <<: *worker
    command: [agent, realize, --nats, --config, /etc/earthcloud/earthcloud.config.ts]

  postgres:
    image: postgres:17-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: earthcloud
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?}"
    volumes: ["trail:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, earthcloud]
      interval: 2s
      retries: 30

  nats:
    image: nats:2.10-alpine
    restart: unless-stopped
    command: [--auth, "${NATS_TOKEN:?}", --http_port, "8222"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8222/healthz"]
      interval: 2s
      retries: 30

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?}"]

volumes:
  trail:
