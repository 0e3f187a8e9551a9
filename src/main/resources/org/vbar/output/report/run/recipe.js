// Saves the scenario as flown.
Vbar.panel("recipe", section => {
  section.select(".save").on("click", () => {
    const file = URL.createObjectURL(new Blob([section.select(".scenario").text()], {type: "text/yaml"}));
    d3.create("a").attr("href", file).attr("download", "scenario.yaml").node().click();
  });
});
