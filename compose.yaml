# Fill in .env, as docs/public.md says, and run `docker compose up --build --detach`.
services:
  app:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://latchkey:${POSTGRES_PASSWORD}@db/latchkey
    # Only the proxy that ends TLS should reach it.
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["./deployments:/app/deployments:ro"]
    depends_on:
      db:
        condition: service_healthy

  db:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: latchkey
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "latchkey"]
      interval: 2s
      retries: 30

volumes:
  database:
