using System.CommandLine;

namespace ThermalBridge.Desktop.Thermal;

/// <summary>The command line of "thermalbridge render".</summary>
internal sealed class RenderCommand : Command
{
    private readonly Argument<string[]> _stills = new("FILE.TIF")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Stills from 'snap thermal'.",
    };

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "FILE.png|DIR",
        Description = "Where to write. Without it, beside each still.",
    };

    private readonly Option<string> _palette = new("--palette")
    {
        HelpName = "NAME",
        Description = $"{Palette.Names}.",
        DefaultValueFactory = _ => Palette.All[0].Name,
    };

    private readonly Option<double?> _low = new("--min") { HelpName = "CELSIUS", Description = "The scale's cold end." };
    private readonly Option<double?> _high = new("--max") { HelpName = "CELSIUS", Description = "The scale's hot end." };
    private readonly Option<bool> _csv = new("--csv") { Description = "Also write each pixel's temperature, in Celsius." };
    private readonly Option<bool> _force = new("--force") { Description = "Replace files that exist." };

    public RenderCommand()
        : base("render", "Turn thermal stills into PNG pictures with a temperature scale.")
    {
        Add(_stills);
        foreach (Option option in (Option[])[_output, _palette, _low, _high, _csv, _force])
        {
            Add(option);
        }
    }

    /// <summary>A bad file does not stop the others.</summary>
    public bool Run(ParseResult given)
    {
        StillRenderer renderer = RendererFor(given);
        string[] stills = given.GetRequiredValue(_stills);
        string[] pngs = [.. stills.Select(still => PngPath(still, given.GetValue(_output)))];
        if (pngs.CountBy(png => png).FirstOrDefault(count => count.Value > 1).Key is string shared)
        {
            throw new UsageException($"several stills would become {shared}; render them one by one, or to a folder");
        }

        bool isAllDone = true;
        foreach ((string still, string png) in stills.Zip(pngs))
        {
            try
            {
                Console.WriteLine(renderer.Render(still, png));
            }
            catch (UsageException exception)
            {
                exception.Show();
                isAllDone = false;
            }
        }

        return isAllDone;
    }

    private static string PngPath(string still, string? output)
    {
        if (output == null)
        {
            return Path.ChangeExtension(still, "png");
        }

        if (Directory.Exists(output) || !Path.HasExtension(output))
        {
            return Path.Combine(output, Path.ChangeExtension(Path.GetFileName(still), "png"));
        }

        return output.EndsWith(".png", StringComparison.OrdinalIgnoreCase)
            ? output
            : throw new UsageException($"--output is a .png file or a folder, not {output}");
    }

    private StillRenderer RendererFor(ParseResult given)
    {
        (double? low, double? high) = (given.GetValue(_low), given.GetValue(_high));
        if (!TemperatureSpan.IsTemperature(low ?? 0) || !TemperatureSpan.IsTemperature(high ?? 0) || low >= high)
        {
            throw new UsageException(
                $"--min and --max are {TemperatureSpan.LowestCelsius}..{TemperatureSpan.HighestCelsius}, and --min is the lower");
        }

        Palette palette = Palette.Named(given.GetRequiredValue(_palette));
        return new StillRenderer(palette, low, high, given.GetValue(_csv), given.GetValue(_force));
    }
}
