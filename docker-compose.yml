# A server on port 8080, and a simulated network that it polls. The profile "postgres" adds two servers that share a
# PostgreSQL, on ports 8081 and 8082. See docs/deployment.md.

x-trunkwatch: &trunkwatch
  build: .
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  logging:
    driver: local

x-import: &import
  <<: *trunkwatch
  command: [import, /simulator/switches.csv]
  restart: "no"
  healthcheck:
    disable: true

x-shared-database: &shared-database
  TRUNKWATCH_DATABASE_URL: postgres://trunkwatch:${POSTGRES_PASSWORD:-}@postgres/trunkwatch
  TRUNKWATCH_SECRET_KEY: ${TRUNKWATCH_SECRET_KEY:-}

x-shared-server: &shared-server
  <<: *trunkwatch
  profiles: [postgres]
  environment:
    <<: *shared-database
    TRUNKWATCH_PUBLIC_URL: ${TRUNKWATCH_PUBLIC_URL:-http://localhost:8081}
  depends_on:
    postgres:
      condition: service_healthy

services:
  # The image has the health check.
  server:
    <<: *trunkwatch
    environment:
      TRUNKWATCH_PUBLIC_URL: ${TRUNKWATCH_PUBLIC_URL:-http://localhost:8080}
    ports: ["8080:8080", "162:1162/udp"]
    volumes: ["data:/data"]

  simulator:
    <<: *trunkwatch
    command: [simulate, --csv, /data/switches.csv, --csv-host, simulator]
    environment:
      TRUNKWATCH_TRAP_TARGET: ${TRUNKWATCH_TRAP_TARGET:-server:1162}
    volumes: ["simulator:/data"]
    healthcheck:
      test: [CMD, test, -s, /data/switches.csv]
      interval: 5s
      start_period: 60s

  # Adds the simulated switches, and exits.
  import:
    <<: *import
    volumes: ["data:/data", "simulator:/simulator:ro"]
    depends_on:
      server:
        condition: service_healthy
      simulator:
        condition: service_healthy

  postgres:
    image: postgres:15
    profiles: [postgres]
    restart: unless-stopped
    environment:
      POSTGRES_USER: trunkwatch
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the server that runs during the first setup listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, trunkwatch]
      interval: 5s
      start_period: 60s

  server-a:
    <<: *shared-server
    ports: ["8081:8080", "1162:1162/udp"]

  server-b:
    <<: *shared-server
    ports: ["8082:8080", "1163:1162/udp"]

  import-postgres:
    <<: *import
    profiles: [postgres]
    environment: *shared-database
    volumes: ["simulator:/simulator:ro"]
    depends_on:
      server-a:
        condition: service_healthy
      simulator:
        condition: service_healthy

volumes:
  data:
  simulator:
  postgres:
