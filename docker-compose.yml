name: plimsoll

x-plimsoll: &plimsoll
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://plimsoll:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to letters and digits}@postgres/plimsoll
    REDIS_URL: redis://redis
    SMTP_URL: ${SMTP_URL:-}
    PLIMSOLL_MAIL_FROM: ${PLIMSOLL_MAIL_FROM:-}
    PLIMSOLL_ADMIN_TOKEN: ${PLIMSOLL_ADMIN_TOKEN:-}
    PLIMSOLL_PUBLIC_URL: ${PLIMSOLL_PUBLIC_URL:-http://localhost:3000}
    PLIMSOLL_TRUST_PROXY: ${PLIMSOLL_TRUST_PROXY:-}
    PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS: ${PLIMSOLL_ALLOW_PRIVATE_WEBHOOKS:-}
    PLIMSOLL_DATABASE_CONNECTIONS: ${PLIMSOLL_DATABASE_CONNECTIONS:-}
  volumes:
    # The signing keys, which every process must share.
    - keys:/data
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  api:
    <<: *plimsoll
    command: plimsoll serve --role api
    ports:
      - 127.0.0.1:3000:3000

  worker:
    <<: *plimsoll
    command: plimsoll serve --role worker

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: plimsoll
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U plimsoll
      interval: 2s
      retries: 30

  # Nothing in Redis needs to survive: the sweep queues lost work again.
  redis:
    image: redis:7
    restart: unless-stopped
    command: redis-server --save '' --maxmemory-policy noeviction

volumes:
  keys:
  postgres:
