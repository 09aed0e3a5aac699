using System.Text.RegularExpressions;

namespace ThermalBridge.Tests.Page;

/// <summary>A running "thermalbridge ui".</summary>
internal sealed class UiTool : IDisposable
{
    private readonly Tool _tool;

    public UiTool(params string[] arguments)
    {
        _tool = Tool.Start(["ui", "--no-browser", .. arguments]);
        Match address = Regex.Match(_tool.AwaitLine(_ => true) ?? "", @"http://127\.0\.0\.1:\d+$");
        if (!address.Success)
        {
            using (_tool)
            {
                Assert.Fail("the first line has no address");
            }
        }

        Address = new Uri(address.Value);
    }

    public Uri Address { get; }

    public void Dispose() => _tool.Dispose();
}
