# Put DATABASE_PASSWORD (letters and digits) and SUNKEEPER_ADMIN_PASSWORD into docker/.env, and then:
#   docker compose -f docker/compose.yaml up -d
name: sunkeeper

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: sunkeeper
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=sunkeeper"]
      interval: 5s

  sunkeeper:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    restart: unless-stopped
    stop_grace_period: 40s
    depends_on:
      database:
        condition: service_healthy
    environment:
      SUNKEEPER_DB_URL: jdbc:postgresql://database/sunkeeper?user=sunkeeper&password=${DATABASE_PASSWORD:?}
      SUNKEEPER_ADMIN_PASSWORD: ${SUNKEEPER_ADMIN_PASSWORD:-}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data

volumes:
  database:
  data:
