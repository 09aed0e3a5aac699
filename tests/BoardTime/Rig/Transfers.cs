using System.Text.RegularExpressions;

namespace ThermalBridge.BoardTime;

/// <summary>The ways to move a picture. Each checks what arrives, and returns its milliseconds.</summary>
internal static class Transfers
{
    public static double Snap(this Bench bench)
    {
        double milliseconds = bench.Ask("snap");
        bench.Require(
            bench.Chip.Storage.Files.Values.Any(file => file.SequenceEqual(bench.Picture())), "the picture was not stored");
        return milliseconds;
    }

    public static double SnapSend(this Bench bench)
    {
        double milliseconds = bench.Ask("snap send");
        bench.Require(bench.Host.Data.SequenceEqual(bench.Picture()), "the picture arrived damaged");
        return milliseconds;
    }

    public static double Send(this Bench bench, StoredImage image)
    {
        double milliseconds = bench.Ask($"send {image.Name}");
        bench.Require(bench.Host.Data.SequenceEqual(image.Bytes), "the file arrived damaged");
        return milliseconds;
    }

    /// <summary>
    /// Timed from the receiver's first byte to the end of the batch, so without the pause before the final line.
    /// </summary>
    public static double SendByYmodem(this Bench bench, StoredImage image)
    {
        int linesBefore = bench.Host.Lines.Count;
        bench.Host.Type($"send {image.Name} ymodem");
        bench.RunUntil(
            () => bench.Host.Lines.Skip(linesBefore).Any(line => line.Text.Contains("YMODEM") && bench.NowUs >= line.AtUs),
            "the prompt");
        long startUs = bench.NowUs;
        var receiver = new YmodemReceiver(bench.Host);
        bench.RunUntil(() => bench.Host.Reply != null, "the end of YMODEM");
        bench.Require(receiver.Data.Take(image.Bytes.Length).SequenceEqual(image.Bytes), "the file arrived damaged");
        return (receiver.ClosedAtUs!.Value - startUs) / 1000.0;
    }

    /// <summary>Takes a picture, to have something to send.</summary>
    public static StoredImage Store(this Bench bench)
    {
        bench.Snap();
        var image = new StoredImage(Regex.Match(bench.Host.Reply!.Value.Text, @"file=(\S+)").Groups[1].Value, bench.Picture());
        bench.RunFor(500);
        Meter.Reset();
        return image;
    }

    /// <summary>Every transfer that the board has, to run as often as needed.</summary>
    public static (string Name, Func<double> Run)[] AllTransfers(this Bench bench)
    {
        if (!bench.Board.IsEsp32)
        {
            return [("snap send", bench.SnapSend)];
        }

        StoredImage image = bench.Store();
        return [("snap send", bench.SnapSend), ("send", () => bench.Send(image)), ("YMODEM", () => bench.SendByYmodem(image))];
    }

    private static byte[] Picture(this Bench bench) => bench.Camera!.Picture[..bench.Camera.PictureLength];
}
