# Untried: no Docker engine has run this file. See docs/deploying.md.
# Put DOMAIN and POSTGRES_PASSWORD (letters and digits) in .env, then: docker compose up -d
services:
  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 35s
    env_file: .env
    environment:
      PUBLIC_URL: https://${DOMAIN:?set DOMAIN in .env}
      DATABASE_URL: postgres://invatna:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@database/invatna
      TRUST_PROXY: "1"
    volumes:
      - keys:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: invatna
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=invatna"]
      interval: 5s
      retries: 20

  # Caddy obtains and renews the certificate.
  https:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${DOMAIN} --to app:5000
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data

volumes:
  keys:
  database:
  certificates:
