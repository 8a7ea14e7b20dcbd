FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY grader grader
COPY migrations migrations
COPY problem_bank problem_bank
RUN python -m venv /opt/grader && /opt/grader/bin/pip install --no-cache-dir -c constraints.txt .

FROM python:3.11-slim
COPY --from=build /opt/grader /opt/grader
RUN useradd --system --create-home --uid 10001 grader && install -d -o grader -m 700 /data
ENV PATH=/opt/grader/bin:$PATH GRADER_DATA=/data PYTHONUNBUFFERED=1
USER grader
WORKDIR /home/grader
VOLUME /data
EXPOSE 8000
CMD ["grader", "serve", "--host", "0.0.0.0"]
