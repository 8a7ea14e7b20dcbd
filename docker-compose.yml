# Put POSTGRES_PASSWORD and GRADER_PUBLIC_URL in .env, then see docs/deployment.md.
name: grader

x-grader: &grader
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  environment:
    GRADER_DATA: /data
    GRADER_DATABASE_URL: postgresql://grader@postgres:5432/grader
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env to a long random text}
    GRADER_BROKER_URL: redis://redis:6379/0
    GRADER_PUBLIC_URL: ${GRADER_PUBLIC_URL:?Set GRADER_PUBLIC_URL in .env to the site's address}
    GRADER_PROXIES: ${GRADER_PROXIES:-1}
    GRADER_METRICS_TOKEN: ${GRADER_METRICS_TOKEN:-}
    GRADER_SMTP_URL: ${GRADER_SMTP_URL:-}
    GRADER_MAIL_FROM: ${GRADER_MAIL_FROM:-}
    GRADER_TWO_STEP: ${GRADER_TWO_STEP:-}
    GRADER_IDLE_HOURS: ${GRADER_IDLE_HOURS:-}
    GRADER_STAFF_IDLE_HOURS: ${GRADER_STAFF_IDLE_HOURS:-}
    GRADER_ENCRYPTION_KEY: ${GRADER_ENCRYPTION_KEY:-}
    GRADER_OLD_ENCRYPTION_KEY: ${GRADER_OLD_ENCRYPTION_KEY:-}
    GRADER_BREACH_URL: ${GRADER_BREACH_URL:-}
    GRADER_LINKS: ${GRADER_LINKS:-}
    GRADER_LOG_FORMAT: json
    GRADER_HEARTBEAT_FILE: /tmp/grader-heartbeat
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}
    OPENBLAS_NUM_THREADS: "1"
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_started}

x-worker-health: &worker-health
  test: [CMD-SHELL, "find /tmp/grader-heartbeat -mmin -1 | grep -q ."]
  interval: 20s
  start_period: 30s

services:
  migrate:
    <<: *grader
    command: [grader, migrate]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *grader
    command:
      - gunicorn
      - grader.service.wsgi:app
      - --bind=0.0.0.0:8000
      - --threads=6
      - --keep-alive=75
      - --no-control-socket
    # For the TLS proxy on this host. Nothing else is published.
    ports: ["127.0.0.1:${GRADER_PORT:-8000}:8000"]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request as web; web.urlopen("http://127.0.0.1:8000/readyz", timeout=4)
      interval: 10s
      timeout: 5s
      start_period: 30s

  worker:
    <<: *grader
    command: [grader, worker, --queue=grading]
    healthcheck: *worker-health

  background:
    <<: *grader
    command: [grader, worker, --queue=background]
    healthcheck: *worker-health

  postgres:
    image: postgres:15
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_USER: grader
      POSTGRES_DB: grader
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env to a long random text}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=grader]
      interval: 5s
      retries: 20

  # It keeps nothing that the database cannot send again, so it has no volume.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 10s

volumes:
  data:
  postgres:
