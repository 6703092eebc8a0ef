print("running", __name__)
raise KeyError("half way")
