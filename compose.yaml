# The platform and its Postgres. Put the variables in .env first, as docs/platform.md says.
name: label-vault

services:
  platform:
    build: .
    init: true
    restart: unless-stopped
    env_file: .env
    environment:
      DATABASE_URL: postgres://label_vault@postgres:5432/label_vault
      # Apart from the address, so that it may have any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env to a long random password.}
      PUBLIC_URL: ${PUBLIC_URL:?Set PUBLIC_URL in .env to the https address that labels will use.}
    # For a proxy on this machine that speaks HTTPS.
    ports: ['127.0.0.1:8787:8787']
    volumes: ['cache:/cache']
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: label_vault
      POSTGRES_DB: label_vault
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env to a long random password.}
    volumes: ['database:/var/lib/postgresql/data']
    healthcheck:
      # By TCP, because the server that first makes the database listens only on a socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, label_vault]
      interval: 5s
      retries: 12

volumes:
  cache:
  database:
