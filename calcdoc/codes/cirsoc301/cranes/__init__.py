"""Moving loads: impact, crane girders and monorails."""
