"""Text, mathematics and figures in each output language, and the engines that set them."""
