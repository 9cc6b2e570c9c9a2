from lastro._cli import program

program()
