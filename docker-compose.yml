# `docker compose up` runs one server on SQLite, at http://localhost:2567.
# For a cluster, start from deploy/cluster.env. docs/reference/deployment.md has both.

# Each of these is passed on from .env or the shell, if it is set there.
x-settings: &settings
  DATABASE_URL:
  REDIS_URL:
  PGPASSWORD: ${POSTGRES_PASSWORD:-}
  LOG_LEVEL:
  ZONEKEEP_ADMIN_TOKEN:
  ZONEKEEP_CA_FILE:
  ZONEKEEP_CONNECTIONS_PER_ADDRESS:
  ZONEKEEP_GUESTS:
  ZONEKEEP_GUESTS_PER_HOUR:
  ZONEKEEP_LOGINS_PER_MINUTE:
  ZONEKEEP_RECORD:
  ZONEKEEP_RECORD_MEGABYTES:
  ZONEKEEP_START:
  ZONEKEEP_TRUST_PROXY:
  ZONEKEEP_UNLIMITED:
  ZONEKEEP_WATCH:

x-game: &game
  build: .
  command: [serve, /app/world]
  init: true
  restart: unless-stopped
  cap_drop: [ALL]

services:
  game:
    <<: *game
    environment:
      <<: *settings
      PUBLIC_ADDRESS: ${PUBLIC_ADDRESS_A:-}
    ports: ["${GAME_PORT:-127.0.0.1:2567}:2567"]
    volumes: ["data:/data", "${WORLD:-./zones}:/app/world:ro"]
    networks:
      default: { ipv4_address: 10.25.67.101 }

  game-b:
    <<: *game
    profiles: [cluster]
    environment:
      <<: *settings
      # Always set, so that without DATABASE_URL it refuses to start, and runs no second world.
      REDIS_URL: ${REDIS_URL:-redis://redis:6379}
      PUBLIC_ADDRESS: ${PUBLIC_ADDRESS_B:-}
    volumes: ["data-b:/data", "${WORLD:-./zones}:/app/world:ro"]
    networks:
      default: { ipv4_address: 10.25.67.102 }
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  proxy:
    image: nginx:1.28-alpine
    profiles: [cluster]
    restart: unless-stopped
    user: nginx
    cap_drop: [ALL]
    entrypoint: [nginx, -p, /tmp, -e, stderr, -c, /etc/nginx/nginx.conf]
    # The image's own signal would wait for every player to leave.
    stop_signal: SIGTERM
    ports: ["${PROXY_PORT:-127.0.0.1:8080}:8080"]
    volumes: ["./deploy/nginx.conf:/etc/nginx/nginx.conf:ro"]
    networks:
      default: { ipv4_address: 10.25.67.100 }

  postgres:
    image: postgres:17-alpine
    profiles: [cluster]
    restart: unless-stopped
    environment:
      POSTGRES_USER: zonekeep
      # With none, the image refuses to make a database.
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    # The image's own signal would cut off games that are still saving. This one waits for them.
    stop_signal: SIGTERM
    stop_grace_period: 15s
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, zonekeep]
      interval: 2s
      retries: 30

  redis:
    image: redis:7-alpine
    profiles: [cluster]
    restart: unless-stopped
    # Nothing in it has to last.
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 2s
      retries: 30

volumes:
  data:
  data-b:
  postgres:

# Fixed addresses: nginx looks a name up only once, and the games trust the proxy by its address.
networks:
  default:
    ipam:
      config:
        - subnet: 10.25.67.0/24
