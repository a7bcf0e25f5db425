"""`checker` with a slow workbench: each request is held back on its way in and out, so that replies overtake others."""

import random
import time

from checker.cli import main, serving

LEAST_DELAY, MOST_DELAY = 0.1, 0.3  # seconds, each way

delays = random.Random(0)
application = serving.application


def slow_application(bench, token):
    app = application(bench, token)

    def slowed(environ, start_response):
        if environ["REQUEST_METHOD"] != "POST":
            return app(environ, start_response)
        time.sleep(delays.uniform(LEAST_DELAY, MOST_DELAY))
        response = app(environ, start_response)
        time.sleep(delays.uniform(LEAST_DELAY, MOST_DELAY))
        return response

    return slowed


if __name__ == "__main__":
    serving.application = slow_application
    main()
