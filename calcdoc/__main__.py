from calcdoc.cli import main

main()
