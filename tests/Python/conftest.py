def pytest_configure(config):
    """No test's input is suspect, unless the test says so."""
    config.addinivalue_line("filterwarnings", "error::moistair.SuspectInputWarning")
